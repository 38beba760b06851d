<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <conversionRule conversionWord="trace" class="org.ratebook.office.platform.monitoring.RedactedStackTraces"/>

  <!-- Standard output is kept for results. -->
  <appender name="errors" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ssXXX} %level %logger{0}: %msg%n%trace</pattern>
    </encoder>
  </appender>

  <!-- These warn of what the user is told anyway, or of choices made on purpose. -->
  <logger name="com.zaxxer.hikari" level="ERROR"/>
  <logger name="org.springframework.transaction" level="OFF"/>
  <logger name="org.apache.pdfbox" level="ERROR"/>
  <logger name="org.flywaydb" level="ERROR"/>
  <logger name="org.springdoc" level="ERROR"/>
  <logger name="org.springframework.web.servlet.PageNotFound" level="ERROR"/>

  <root level="${RATEBOOK_LOG:-WARN}">
    <appender-ref ref="errors"/>
  </root>
</configuration>
