package org.ratebook.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.ratebook.cli.options.DatabaseOptions;
import org.ratebook.office.Office;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.audit.Audit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "audit", description = "Check every invariant of the office's records. Exit 1 names what is broken.")
final class AuditCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    DatabaseOptions database;

    @Override
    public Integer call() {
        List<Audit.Finding> findings;
        try (Office office = database.open()) {
            findings = office.get(Audit.class).run();
        }
        PrintWriter out = spec.commandLine().getOut();
        for (Audit.Finding finding : findings) {
            out.println((finding.holds() ? "ok      " : "BROKEN  ") + finding.check());
            finding.faults().forEach(fault -> out.println("          " + fault));
        }
        long failed = findings.stream().filter(finding -> !finding.holds()).count();
        out.println(
                failed == 0
                        ? "Every check holds."
                        : failed + " of " + Words.count(findings.size(), "check") + " failed.");
        return failed == 0 ? 0 : 1;
    }
}
