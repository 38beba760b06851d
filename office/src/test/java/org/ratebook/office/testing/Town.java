package org.ratebook.office.testing;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.usage.Flow;
import org.ratebook.engine.usage.Series;
import org.ratebook.formats.table.CsvOutput;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Contact;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.MoveIn;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.accounts.NewAccount;
import org.ratebook.office.accounts.NewMeter;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.metering.Intervals;
import org.ratebook.office.metering.NewRead;
import org.ratebook.office.metering.ReadResult;
import org.ratebook.office.metering.Reads;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.RateFactor;
import org.ratebook.office.tariffs.RateFactors;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/** Makes invented accounts, services and reads for tests, through the same doors that users go through. */
@Component
public class Town {
    private static final ZoneId ZONE = ZoneId.of("America/Los_Angeles");

    @Autowired
    private Accounts accounts;

    @Autowired
    private Services services;

    @Autowired
    private Moves moves;

    @Autowired
    private Reads reads;

    @Autowired
    private Intervals intervals;

    @Autowired
    private TariffLibrary library;

    @Autowired
    private RateFactors factors;

    /** An account with the service that {@link #service} describes when left alone. */
    public Account account(String number) {
        service(number).imported();
        return accounts.get(number);
    }

    /**
     * Begins a service: unless told otherwise, a home on Needles' Rate One with meter "M" + number, cycle 1, from
     * 2024-01-01 at reading 0. Name an account again, with another meter, to give it several.
     */
    public NewService service(String accountNumber) {
        return new NewService(accountNumber);
    }

    public ReadResult read(String meter, String date, long reading) {
        return reads.enter(NewRead.of(meter, LocalDate.parse(date), BigDecimal.valueOf(reading)));
    }

    public void estimatedRead(String meter, String date, long reading) {
        reads.enter(new NewRead(
                meter, LocalDate.parse(date), BigDecimal.valueOf(reading), Map.of(), NewRead.Purpose.ESTIMATED));
    }

    /** The same kWh in each quarter of an hour from one local midnight to another. */
    public void intervals(String meter, String from, String to, String kwhEach) {
        long start = LocalDate.parse(from).atStartOfDay(ZONE).toEpochSecond();
        long[] values = new long[(int) ((LocalDate.parse(to).atStartOfDay(ZONE).toEpochSecond() - start) / 900)];
        Arrays.fill(values, new BigDecimal(kwhEach).movePointRight(6).longValueExact());
        intervals.store(List.of(Series.even(meter, "kWh", Flow.FORWARD, start, 900, values)));
    }

    /** A service being described. */
    public final class NewService {
        private final String number;
        private final Map<String, String> inputs = new LinkedHashMap<>();
        private final Map<String, String> feeInputs = new LinkedHashMap<>();
        private String name;
        private String address;
        private AccountClass accountClass = AccountClass.RESIDENTIAL;
        private String book = "needles-electric";
        private String schedule = "rate-one";
        private int cycle = 1;
        private LocalDate start = LocalDate.of(2024, 1, 1);
        private String meter;
        private BigDecimal reading = BigDecimal.ZERO;
        private BigDecimal multiplier;
        private Integer dials;
        private String email;
        private boolean paperless;

        private NewService(String number) {
            this.number = number;
            this.name = "Customer " + number;
            this.address = number + " Sample Street";
            this.meter = "M" + number;
        }

        public NewService name(String holder) {
            name = holder;
            return this;
        }

        public NewService address(String premises) {
            address = premises;
            return this;
        }

        public NewService accountClass(AccountClass kind) {
            accountClass = kind;
            return this;
        }

        public NewService book(String bookId, String scheduleId) {
            book = bookId;
            schedule = scheduleId;
            return this;
        }

        public NewService cycle(int day) {
            cycle = day;
            return this;
        }

        public NewService start(String date) {
            start = LocalDate.parse(date);
            return this;
        }

        public NewService meter(String meterNumber) {
            meter = meterNumber;
            return this;
        }

        public NewService unmetered() {
            meter = null;
            return noReading();
        }

        public NewService reading(long opening) {
            reading = BigDecimal.valueOf(opening);
            return this;
        }

        public NewService noReading() {
            reading = null;
            return this;
        }

        public NewService multiplier(long times) {
            multiplier = BigDecimal.valueOf(times);
            return this;
        }

        public NewService dials(int digits) {
            dials = digits;
            return this;
        }

        public NewService input(String input, String value) {
            inputs.put(input, value);
            return this;
        }

        public NewService feeInput(String input, String value) {
            feeInputs.put(input, value);
            return this;
        }

        public NewService email(String mailbox) {
            email = mailbox;
            return this;
        }

        public NewService paperless(String mailbox) {
            paperless = true;
            return email(mailbox);
        }

        /** As an existing service from the old system: no fee, no deposit, no opening bill. */
        public ServiceDetails imported() {
            List<Object> header = new ArrayList<>(List.of(
                    "account,name,class,book,schedule,meter,cycle,start,reading,address,email,paperless,multiplier,dials"
                            .split(",")));
            List<Object> row = new ArrayList<>(Arrays.asList(
                    number,
                    name,
                    accountClass,
                    book,
                    schedule,
                    meter,
                    cycle,
                    start,
                    reading,
                    address,
                    email,
                    paperless,
                    multiplier,
                    dials));
            header.addAll(inputs.keySet());
            row.addAll(inputs.values());
            StringWriter text = new StringWriter();
            CsvOutput csv = new CsvOutput(text);
            csv.row(header);
            csv.row(row);
            csv.flush();
            OfficeTest.importText("services", text.toString(), false);
            List<ServiceDetails> all = services.ofAccount(accounts.get(number).id());
            return all.get(all.size() - 1);
        }

        /** As a customer who moves in, with all that follows from it. */
        public ServiceDetails movedIn() {
            waiveUnsetFee();
            if (accounts.find(number).isEmpty()) {
                accounts.open(
                        new NewAccount(number, name, null, accountClass, new Contact(address, null, email, paperless)),
                        start);
            }
            NewMeter set = meter == null ? null : new NewMeter(MeterReading.of(meter, reading), multiplier, dials);
            return services.get(
                    moves.moveIn(number, new MoveIn(start, address, book, schedule, cycle, set, inputs, feeInputs)));
        }

        /** A book that leaves its establishment fee to the utility refuses a move-in until that is supplied. */
        private void waiveUnsetFee() {
            String fee = "establishment-fee";
            Edition edition = library.edition(book);
            if (edition.book().values().containsKey(fee)
                    && !edition.values().byName().containsKey(fee)) {
                factors.set(new RateFactor(book, fee, LocalDate.EPOCH, BigDecimal.ZERO));
            }
        }
    }
}
