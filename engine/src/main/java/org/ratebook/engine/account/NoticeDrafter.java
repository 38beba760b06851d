package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.collections.DueNotice;
import org.ratebook.engine.collections.GivenNotice;
import org.ratebook.engine.collections.Notice;
import org.ratebook.engine.collections.NoticeTimeline;
import org.ratebook.engine.terms.NoticeRule;
import org.ratebook.engine.terms.NoticeRule.Delivery;

/** Drafts an account's notices for one day, merging its services' matching notices under one amount and date. */
final class NoticeDrafter {

    private final DelinquencySnapshot account;
    private final AccountHistory history;
    private final LocalDate day;

    private record Drawn(long service, Notice notice) {}

    /** A notice that the book requires after a shut-off. */
    private record Afterward(Event.ShutOff off, NoticeRule rule) {

        Set<String> subject() {
            return Set.of("shut-off:" + off.id());
        }
    }

    NoticeDrafter(DelinquencySnapshot account) {
        this.account = account;
        this.history = account.position().history();
        this.day = account.position().day();
    }

    List<DueNotice> due() {
        if (account.isInGoodStanding()) {
            return List.of();
        }
        Stream<DueNotice> before = account.served()
                .flatMap(service ->
                        NoticeTimeline.due(account.context(service.id()), account.facts(service.id())).stream());
        Stream<DueNotice> after = afterward()
                .map(each -> new DueNotice(
                        each.rule().kind(),
                        each.rule().label(),
                        each.rule().to(),
                        each.rule().by().keySet().stream().sorted().toList(),
                        each.subject(),
                        each.off().date(),
                        true,
                        each.rule().clause()));
        Map<List<Object>, DueNotice> distinct = new LinkedHashMap<>();
        Stream.concat(before, after)
                .forEach(due -> distinct.putIfAbsent(List.of(due.kind(), due.ways(), due.clause()), due));
        return List.copyOf(distinct.values());
    }

    List<ServiceNotice> mail(LocalDate sentOn) {
        if (account.isInGoodStanding()) {
            return List.of();
        }
        List<Drawn> drawn = new ArrayList<>();
        // Skip a service that was shut off or stopped between this day and the mailing.
        account.served()
                .filter(service -> history.activeServices(sentOn).anyMatch(service::equals))
                .forEach(service -> NoticeTimeline.mail(
                                account.context(service.id()), account.facts(service.id()), sentOn)
                        .forEach(notice -> drawn.add(new Drawn(service.id(), notice))));
        afterward()
                .filter(each -> each.rule().by().containsKey(Delivery.MAIL))
                .forEach(each -> drawn.add(draw(each, Delivery.MAIL, sentOn)));
        drawn.removeIf(this::hasBeenGivenSince);
        return complete(drawn, sentOn);
    }

    /** Staff may have given it by hand while close of day was behind. */
    private boolean hasBeenGivenSince(Drawn drawn) {
        GivenNotice due = drawn.notice().given();
        return history.all(Event.NoticeGiven.class).stream()
                .filter(notice -> notice.isFor(drawn.service()))
                .map(Event.NoticeGiven::given)
                .anyMatch(given -> given.on().isAfter(day)
                        && given.kind().equals(due.kind())
                        && !Collections.disjoint(given.subjects(), due.subjects()));
    }

    List<ServiceNotice> give(String kind, Delivery by) {
        List<Drawn> drawn = new ArrayList<>();
        account.served()
                .forEach(service -> NoticeTimeline.give(
                                account.context(service.id()), account.facts(service.id()), kind, by, day)
                        .ifPresent(notice -> drawn.add(new Drawn(service.id(), notice))));
        afterward()
                .filter(each ->
                        each.rule().kind().equals(kind) && each.rule().by().containsKey(by))
                .forEach(each -> drawn.add(draw(each, by, day)));
        if (drawn.isEmpty()) {
            throw NoticeTimeline.notCalledFor(kind, by, day);
        }
        return complete(drawn, day);
    }

    private Stream<Afterward> afterward() {
        return history.all(Event.ShutOff.class).stream()
                .filter(off -> off.lastsOn(day))
                .flatMap(off -> NoticeTimeline.afterShutOff(account.context(off.service()), off.ground()).stream()
                        .map(rule -> new Afterward(off, rule)))
                .filter(each -> history.all(Event.NoticeGiven.class).stream()
                        .map(Event.NoticeGiven::given)
                        .noneMatch(given -> given.kind().equals(each.rule().kind())
                                && given.subjects().equals(each.subject())));
    }

    private Drawn draw(Afterward each, Delivery by, LocalDate sentOn) {
        long service = each.off().service();
        var given = new GivenNotice(each.rule().kind(), by, day, sentOn, each.subject(), null, sentOn);
        return new Drawn(
                service,
                NoticeTimeline.afterShutOff(account.context(service), each.off().ground(), each.rule(), given));
    }

    private List<ServiceNotice> complete(List<Drawn> drawn, LocalDate sentOn) {
        if (drawn.isEmpty()) {
            return List.of();
        }
        // Compute amounts as of the sending date, with these notices in effect, since they change the payment order.
        DelinquencySnapshot sent = account.with(
                history.with(drawn.stream()
                        .map(each -> new Event.NoticeGiven(
                                Long.MAX_VALUE,
                                each.notice().given(),
                                Set.of(each.service()),
                                Money.ZERO,
                                Long.MAX_VALUE))
                        .toList()),
                sentOn);
        Map<String, List<Drawn>> byUtility = new LinkedHashMap<>();
        drawn.forEach(each -> byUtility
                .computeIfAbsent(book(each).utility(), name -> new ArrayList<>())
                .add(each));
        return byUtility.values().stream()
                .flatMap(fromOne -> together(fromOne, sent).stream())
                .toList();
    }

    private List<ServiceNotice> together(List<Drawn> drawn, DelinquencySnapshot sent) {
        List<Drawn> forDebt = drawn.stream()
                .filter(Predicate.not(each -> each.notice().arrears().isZero()))
                .toList();
        Set<Long> services = forDebt.stream().map(Drawn::service).collect(Collectors.toSet());
        AccountPosition position = sent.position();
        boolean threatens =
                forDebt.stream().anyMatch(each -> each.notice().given().notBefore() != null);
        Predicate<OpenItem> late = item -> services.contains(item.service()) && item.isPastDue(position.day());
        Predicate<OpenItem> named = late.and(item -> forDebt.stream()
                .filter(each -> !threatens || each.notice().given().notBefore() != null)
                .anyMatch(each -> each.service() == item.service()
                        && each.notice().given().subjects().contains(item.bill().key())));
        DelinquencySnapshot before = sent.with(history, position.day());
        ShutOffDemand earlier = threatens
                ? null
                : services.stream()
                        .flatMap(service -> before.demand(service).stream())
                        .max(Comparator.comparing(ShutOffDemand::amount))
                        .orElse(null);
        // A notice demands only what is owed to its own utility.
        String utility = book(drawn.get(0)).utility();
        Predicate<OpenItem> owedToIt =
                item -> history.service(item.service()).book().utility().equals(utility);
        Money pastDue = position.toClear(named.or(late.and(item -> !item.withheld())), owedToIt);
        Money pursued = position.toClear(
                services.stream().map(sent::underShutOffNotice).reduce(item -> false, Predicate::or), owedToIt);
        Money demanded = !threatens ? pastDue : pursued.isZero() ? position.toClear(named, owedToIt) : pursued;
        Money asked = earlier == null ? demanded : earlier.amount();
        LocalDate payBy = forDebt.stream()
                .map(each -> each.notice().given().payBy())
                .max(Comparator.naturalOrder())
                .orElse(day);

        Map<List<Object>, List<Drawn>> alike = new LinkedHashMap<>();
        for (Drawn each : drawn) {
            Notice notice = each.notice();
            Object subject = forDebt.contains(each) ? "bills" : notice.given().subjects();
            alike.computeIfAbsent(
                            List.of(book(each).id(), notice.given().kind(), notice.clause(), subject),
                            key -> new ArrayList<>())
                    .add(each);
        }
        List<ServiceNotice> notices = new ArrayList<>();
        for (List<Drawn> same : alike.values()) {
            Notice first = same.get(0).notice();
            Set<Long> own = same.stream().map(Drawn::service).collect(Collectors.toSet());
            if (!forDebt.contains(same.get(0))) {
                notices.add(new ServiceNotice(own, book(same.get(0)), first, Money.ZERO, null, false));
                continue;
            }
            GivenNotice given = first.given();
            boolean reminder = given.notBefore() == null;
            boolean overtaken = position.unpaid(named).isZero();
            Set<String> subjects = same.stream()
                    .flatMap(each -> each.notice().given().subjects().stream())
                    .collect(Collectors.toSet());
            var joined = new GivenNotice(
                    given.kind(),
                    given.by(),
                    day,
                    given.sentOn(),
                    subjects,
                    reminder ? null : payBy.plusDays(1),
                    payBy);
            Money amount = overtaken ? first.arrears() : asked;
            notices.add(new ServiceNotice(
                    own,
                    book(same.get(0)),
                    first.naming(joined, reminder && !threatens && !overtaken ? pastDue : amount),
                    amount,
                    reminder && earlier != null ? new ShutOffDemand(own, asked, payBy, null) : null,
                    overtaken));
        }
        return notices;
    }

    private Book book(Drawn drawn) {
        return history.service(drawn.service()).book();
    }
}
