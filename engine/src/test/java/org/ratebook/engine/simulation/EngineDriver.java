package org.ratebook.engine.simulation;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.ServiceWithTerms;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.collections.Circumstance;
import org.ratebook.engine.collections.DueNotice;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.simulation.model.AccountDriver;
import org.ratebook.engine.simulation.model.Observed;
import org.ratebook.engine.simulation.model.Step;
import org.ratebook.engine.simulation.model.Story;
import org.ratebook.engine.simulation.model.Tariff;
import org.ratebook.engine.terms.NoticeRule;
import org.ratebook.engine.terms.ShutOffTerms;
import org.ratebook.formats.book.Shelf;

/** An office with no database: the pure engine, asked just as the office asks it. */
public class EngineDriver implements AccountDriver {
    /** What the books leave to the utility. */
    public static final Map<String, Integer> VALUES =
            Map.of("returned-check-fee", 25, "pmia-percent", Tariff.POOLED_MONEY_PERCENT);

    private static final int MOST_NOTICES = 40;
    private static final int DAYS_BETWEEN_DEPOSIT_REVIEWS = 180;
    private static final Map<String, Book> BOOKS = new ConcurrentHashMap<>();
    private static final ObservationMapper SEE = ObservationMapper.AS_THEY_ARE;

    final EngineRecords records;
    private final EngineEvents clerk;
    private final EngineCollections collections;
    private final EngineDeposits deposits = new EngineDeposits();

    public EngineDriver(Story story, boolean thorough) {
        this(story, thorough, EngineDriver::shipped);
    }

    EngineDriver(Story story, boolean thorough, Function<String, Book> books) {
        records = new EngineRecords(story.start(), thorough);
        clerk = new EngineEvents(story, records);
        collections = new EngineCollections(records, story.start(), thorough);
        for (Tariff tariff : story.tariffs()) {
            Book book = books.apply(tariff.book());
            DatedValues values = DatedValues.NONE;
            for (String name : VALUES.keySet()) {
                values = values.with(name, LocalDate.EPOCH, BigDecimal.valueOf(VALUES.get(name)));
            }
            RuleContext terms =
                    RuleContext.of(book, story.customerClass(), story.start()).withValues(values);
            records.services.add(new ServiceWithTerms(records.services.size() + 1L, story.start(), null, terms::on));
        }
    }

    static Book shipped(String id) {
        return BOOKS.computeIfAbsent(id, first -> Shelf.standard().open(id));
    }

    public static Stream<Circumstance> circumstances(Step step) {
        return Stream.of(step.about().split(" "))
                .map(name -> Circumstance.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')));
    }

    @Override
    public List<Long> bill(Step step, List<Long> cents) {
        List<Event> draft = clerk.draft(step, cents);
        collections.chargeInterest(draft, step.date());
        clerk.bill(step, draft);
        collections.followUp();
        return cents;
    }

    @Override
    public boolean enter(Step step) {
        boolean accepted = clerk.enter(step);
        collections.followUp();
        return accepted;
    }

    @Override
    public void giveNotices(LocalDate day, int way) {
        giveEach(() -> collections.delinquency(day).dueNotices(), way, (kind, by) -> {
            collections.delinquency(day).give(kind, by).forEach(collections::send);
            records.lookAgain(day);
        });
    }

    /** Works through the staff's list, which each notice may alter. On odd ways, mail is left to close of day. */
    public static void giveEach(Supplier<List<DueNotice>> due, int way, BiConsumer<String, NoticeRule.Delivery> give) {
        for (int given = 0; given < MOST_NOTICES; given++) {
            Optional<DueNotice> next = due.get().stream()
                    .filter(notice -> way % 2 == 0 || !notice.canBeMailed())
                    .findFirst();
            if (next.isEmpty()) {
                return;
            }
            give.accept(
                    next.get().kind(),
                    next.get().ways().get(way / 2 % next.get().ways().size()));
        }
        throw new IllegalStateException("giving a notice does not take it off the list: " + due.get());
    }

    @Override
    public Observed.Answer mayShutOff(long service, String ground, LocalDate day) {
        return ObservationMapper.answer(collections.delinquency(day).verdict(service, ground));
    }

    @Override
    public void shutOff(long service, String ground, LocalDate day) {
        long id = records.all(Event.ShutOff.class).size();
        records.add(
                new Event.ShutOff(id, service, ground, ShutOffTerms.BILL_GROUNDS.contains(ground), day, null, false));
        records.lookAgain(day);
    }

    @Override
    public void close(LocalDate day) {
        collections.closeThrough(day);
        if (day.getDayOfYear() % DAYS_BETWEEN_DEPOSIT_REVIEWS == 0) {
            deposits.consider(
                    records.services, new CreditRecord(records.whole().on(day).marks()), day);
        }
    }

    @Override
    public SortedMap<LocalDate, Long> told(LocalDate day) {
        return ObservationMapper.told(records.from(day).on(day));
    }

    @Override
    public List<Observed.Ultimatum> ultimatums(LocalDate day) {
        return SEE.ultimatums(collections.delinquency(day).demands());
    }

    @Override
    public List<Observed.Letter> letters() {
        return collections.letters();
    }

    @Override
    public List<Observed.Unpaid> unpaid(LocalDate day) {
        return SEE.unpaid(records.from(day).on(day));
    }

    @Override
    public List<Observed.Entry> ledger() {
        return SEE.ledger(records.whole());
    }

    @Override
    public LocalDate backBillsFrom(long service, LocalDate errorBegan, LocalDate day) {
        return ObservationMapper.backBillsFrom(
                records.services.get((int) service - 1).on(day), errorBegan);
    }

    @Override
    public Observed.Outcome outcome(LocalDate day) {
        AccountHistory whole = records.whole();
        deposits.consider(records.services, new CreditRecord(whole.on(day).marks()), day);
        return SEE.outcome(whole, day, letters(), collections.delinquency(day).demands(), deposits.asked());
    }
}
