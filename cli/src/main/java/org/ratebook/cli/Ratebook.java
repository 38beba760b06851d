package org.ratebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.ratebook.cli.options.Converters;
import org.ratebook.formats.table.DateOrder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The {@code ratebook} command. Results go to standard output, and everything else to standard error. */
@Command(
        name = "ratebook",
        description = "Bills a public utility's customers from its adopted tariff book.",
        versionProvider = Ratebook.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "Exit status:%n",
        exitCodeList = {"0:Success.", "1:A failed check, or a fault.", "2:Refused input."})
public final class Ratebook {
    private static final List<Class<?>> COMMANDS = List.of(
            // In the order that the help lists them.
            BooksCommand.class,
            UsageCommand.class,
            ImportUrdbCommand.class,
            RateCommand.class,
            RuleCommand.class,
            QuoteCommand.class,
            DemoCommand.class,
            ServeCommand.class,
            ImportCommand.class,
            BillRunCommand.class,
            CloseDayCommand.class,
            ExportCommand.class,
            DebitFileCommand.class,
            ReportCommand.class,
            CompareCommand.class,
            AuditCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            UserCommand.class,
            TokenCommand.class,
            AddBookCommand.class,
            CompletionCommand.class,
            CommandLine.HelpCommand.class);

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Ratebook() {}

    public static void main(String[] arguments) {
        // Scripts read the output, so it must not vary with the machine's language or encoding.
        Locale.setDefault(Locale.US);
        System.exit(run(COMMANDS, writerTo(FileDescriptor.out), writerTo(FileDescriptor.err), arguments));
    }

    static List<Class<?>> commands() {
        return COMMANDS;
    }

    /** Runs one of the commands and returns the exit status. */
    static int run(List<Class<?>> commands, PrintWriter out, PrintWriter err, String... arguments) {
        var line = new CommandLine(new Ratebook());
        needed(commands, arguments).forEach(line::addSubcommand);
        offerHelp(line);
        int status = line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(LocalDate.class, Converters::date)
                .registerConverter(ZoneId.class, Converters::zone)
                .registerConverter(DateOrder.class, Converters::dateOrder)
                .setParameterExceptionHandler(ErrorHandlers::misuse)
                .setExecutionExceptionHandler(ErrorHandlers::failure)
                .execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
        if (out.checkError()) {
            err.println("The output is incomplete: its disk is full, or its reader stopped.");
            status = ExitCode.SOFTWARE;
        }
        err.flush();
        return status;
    }

    /** Only the named command is inspected, since inspecting the office's commands loads much of the office. */
    private static List<Class<?>> needed(List<Class<?>> commands, String[] arguments) {
        if (arguments.length > 0 && !arguments[0].equals("help")) {
            for (Class<?> command : commands) {
                if (command.getAnnotation(Command.class).name().equals(arguments[0])) {
                    return List.of(command);
                }
            }
        }
        return commands;
    }

    private static void offerHelp(CommandLine command) {
        if (command.getCommandSpec().findOption("--help") == null) {
            var help = OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.");
            command.getCommandSpec().addOption(help.build());
        }
        command.getSubcommands().values().forEach(Ratebook::offerHelp);
    }

    private static PrintWriter writerTo(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String packaged = Ratebook.class.getPackage().getImplementationVersion();
            return new String[] {"Ratebook " + Objects.requireNonNullElse(packaged, "(not packaged)")};
        }
    }
}
