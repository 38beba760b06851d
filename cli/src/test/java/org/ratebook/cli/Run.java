package org.ratebook.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What one run of {@code ratebook}, inside the test's own process, printed and returned. */
record Run(int status, String out, String err) {
    static {
        // No test may touch the key in the home folder of whoever runs it.
        System.setProperty("ratebook.bank-key-file", "target/bank" + System.getProperty("ratebook.fork", "") + ".key");
    }

    static Run of(String... arguments) {
        return among(Ratebook.commands(), arguments);
    }

    static Run among(List<Class<?>> commands, String... arguments) {
        if (List.of(arguments).contains("--data")) {
            DataFolderTest.requireSlowRun();
        }
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Ratebook.run(commands, new PrintWriter(out), new PrintWriter(err), arguments);
        return new Run(status, text(out), text(err));
    }

    JsonNode json() {
        return JsonMapper.shared().readTree(out);
    }

    private static String text(StringWriter written) {
        return written.toString().replace(System.lineSeparator(), "\n");
    }
}
