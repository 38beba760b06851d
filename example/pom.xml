<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ratebook</groupId>
    <artifactId>ratebook</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ratebook-example</artifactId>
  <description>A program that prices a bill with the engine and formats libraries alone.</description>

  <dependencies>
    <dependency>
      <groupId>org.ratebook</groupId>
      <artifactId>ratebook-formats</artifactId>
    </dependency>
  </dependencies>
</project>
