package org.ratebook.cli.options;

import org.ratebook.office.Office;
import org.ratebook.office.platform.database.DatabaseLocation;
import picocli.CommandLine.Option;

/** The options of every command that serves the pages. */
public final class ServerOptions {
    @Option(names = "--port", paramLabel = "N", description = "Port to listen on; 0 takes any free one. Default: 8080.")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Address to listen on; 0.0.0.0 opens the office to the network. Default: this machine only.")
    private String host = "127.0.0.1";

    public Office serve(DatabaseLocation database) {
        return Office.serve(database, host, port);
    }
}
