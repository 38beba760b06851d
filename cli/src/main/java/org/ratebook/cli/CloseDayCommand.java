package org.ratebook.cli;

import java.time.LocalDate;
import org.ratebook.cli.options.DatabaseOptions;
import org.ratebook.cli.output.Warnings;
import org.ratebook.office.Office;
import org.ratebook.office.collections.CloseOfDay;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.tasks.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "close-day",
        description = "Post late charges, give notices and do the rest of each open day's work. It is safe to repeat.")
final class CloseDayCommand implements Runnable {
    private static final int REASONS_SHOWN = 20;

    @Spec
    CommandSpec spec;

    @Mixin
    DatabaseOptions database;

    @Parameters(paramLabel = "DATE", description = "The last day to close.")
    LocalDate last;

    @Override
    public void run() {
        var warnings = new Warnings(spec);
        try (Office office = database.open()) {
            CloseOfDay closeOfDay = office.get(CloseOfDay.class);
            CloseOfDay.Closing closing = closeOfDay.through(last, Progress.NONE);
            Paged<CloseOfDay.SetAside> waiting = closeOfDay.setAside(Paging.first(REASONS_SHOWN));
            waiting.items()
                    .forEach(account -> warnings.accept("account %s is set aside at %s: %s"
                            .formatted(account.account(), account.day(), account.reason())));
            if (waiting.more()) {
                warnings.accept("the page \"Close of day\" lists the others.");
            }
            spec.commandLine().getOut().println(closing.describe());
        }
    }
}
