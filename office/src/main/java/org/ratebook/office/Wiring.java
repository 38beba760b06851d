package org.ratebook.office;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.database.Database;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.ComponentScan;

/** The two ways to wire the services: bare, which starts quickly, and under Spring Boot with a web server. */
final class Wiring {
    private Wiring() {}

    /** Has no stereotype, so that scanning does not find it and commands skip auto-configuration. */
    @EnableAutoConfiguration
    @ComponentScan
    static class Server {}

    static ConfigurableApplicationContext withoutWeb(Database database) {
        var context = new AnnotationConfigApplicationContext();
        context.getBeanFactory().registerSingleton("dataSource", database.dataSource());
        context.addBeanFactoryPostProcessor(new LazyInitializationBeanFactoryPostProcessor());
        context.scan(Wiring.class.getPackageName());
        context.refresh();
        return context;
    }

    static ConfigurableApplicationContext withWeb(Database database, String host, int port) {
        try {
            InetAddress address = InetAddress.getByName(host);
            // Tried first, because Spring Boot reports a failed start with a page of log.
            new ServerSocket(port, 1, address).close();
        } catch (IOException | IllegalArgumentException failure) {
            throw new Refusal(
                    "Cannot listen on %s port %d: %s.".formatted(host, port, failure.getMessage()),
                    "Choose another --port or --host, or stop the program that is using it.");
        }
        return new SpringApplicationBuilder(Server.class)
                .web(WebApplicationType.SERVLET)
                .registerShutdownHook(false)
                .initializers(
                        context -> context.getBeanFactory().registerSingleton("dataSource", database.dataSource()))
                .run(
                        "--spring.config.location=classpath:/office.properties",
                        "--server.address=" + host,
                        "--server.port=" + port);
    }
}
