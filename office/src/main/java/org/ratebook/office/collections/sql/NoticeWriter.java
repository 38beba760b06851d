package org.ratebook.office.collections.sql;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.account.ServiceNotice;
import org.ratebook.engine.collections.GivenNotice;
import org.ratebook.engine.collections.Notice;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.collections.AssessedCharges;
import org.ratebook.office.collections.Protection;
import org.ratebook.office.collections.files.NoticePdfs;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.CopyRow;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.mail.Attachment;
import org.ratebook.office.platform.mail.Mail;
import org.ratebook.office.platform.mail.Outbox;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Puts notices on record with their wording, charges their fees, and e-mails a copy of each letter that is mailed. */
@Component
public record NoticeWriter(
        SqlClient jdbc,
        Copy copy,
        JsonMapper json,
        Accounts accounts,
        Services services,
        AssessedCharges charges,
        Outbox outbox) {

    public record Draft(
            long accountId,
            ServiceNotice drawn,
            String givenBy,
            @Nullable String note) {

        Notice notice() {
            return drawn.notice();
        }
    }

    private record Addressee(
            String name, String address, @Nullable String email) {}

    private record Written(long id, Draft draft, Account account, Addressee to, List<Paragraph> wording) {}

    public static String occasion(long noticeId) {
        return "notice:" + noticeId;
    }

    /** The caller has locked the accounts. Returns the notices' ids. */
    public List<Long> write(List<Draft> drafts) {
        if (drafts.isEmpty()) {
            return List.of();
        }
        List<Long> ids =
                jdbc.list(Long.class, "select nextval('notice_id_seq') from generate_series(1, ?)", drafts.size());
        long lastEntry = jdbc.one(Long.class, "select coalesce(max(id), 0) from ledger_posted_entry");
        Map<Long, Account> holders = accounts.byId(
                drafts.stream().mapToLong(Draft::accountId).distinct().toArray());
        Map<Long, String> addresses = services.addresses(drafts.stream()
                .flatMap(draft -> draft.drawn().services().stream())
                .toList());
        List<Written> all = IntStream.range(0, drafts.size())
                .mapToObj(index -> address(
                        ids.get(index),
                        drafts.get(index),
                        requireNonNull(holders.get(drafts.get(index).accountId())),
                        addresses))
                .toList();
        copy.into(
                "notice (id, account_id, day, sent_on, kind, delivery, recipient, subjects, not_before, pay_by, arrears,"
                        + " label, clause, addressee, address, wording, languages, given_by, note, services, overtaken, after_entry)",
                all,
                (written, row) -> fill(written, row).add(lastEntry));
        charges.post(all.stream().flatMap(NoticeWriter::fee).toList());
        outbox.sendAll(all.stream()
                .filter(written -> !written.draft().drawn().overtaken())
                .collect(groupingBy(NoticeWriter::letter, LinkedHashMap::new, toList()))
                .values()
                .stream()
                .flatMap(NoticeWriter::email)
                .toList());
        return ids;
    }

    /** A notice's wording, for an order that a crew takes with it. */
    public String wording(long accountId, ServiceNotice drawn) {
        Draft draft = new Draft(accountId, drawn, "", null);
        return address(0, draft, accounts.get(accountId), services.addresses(drawn.services())).wording().stream()
                .map(Paragraph::text)
                .collect(joining(" "));
    }

    private Written address(long id, Draft draft, Account account, Map<Long, String> addresses) {
        String served = draft.drawn().services().stream()
                .map(service -> addresses.getOrDefault(service, ""))
                .filter(address -> !address.isEmpty())
                .distinct()
                .sorted()
                .collect(joining("; "));
        String premises = served.isEmpty() ? account.mailingAddress() : served;
        GivenNotice given = draft.notice().given();
        Addressee to = switch (draft.notice().to()) {
            case CUSTOMER ->
                new Addressee(
                        account.name(),
                        given.by() == Delivery.MAIL ? account.mailingAddress() : premises,
                        account.email());
            case TENANTS -> new Addressee("To those who live or work here", premises, null);
            case THIRD_PARTY -> thirdParty(account.id(), given.on());
        };
        if (given.by() == Delivery.EMAIL && to.email() == null) {
            throw new Refusal(
                    new Problem("by", to.name() + " has no e-mail address on record.", "Give the notice another way."));
        }
        return new Written(id, draft, account, to, draft.drawn().text(account.name(), premises));
    }

    private Addressee thirdParty(long accountId, LocalDate day) {
        return jdbc.list(Protection.class, """
                select * from circumstance
                where account_id = ? and kind = 'third-party' order by id desc""", accountId).stream()
                .filter(party -> party.holdsOn(day))
                .findFirst()
                .map(party -> new Addressee(
                        requireNonNullElse(party.name(), ""), requireNonNullElse(party.address(), ""), party.email()))
                .orElseThrow(() ->
                        new Refusal("No third party is on record.", "Record one under the account's protections."));
    }

    private CopyRow fill(Written written, CopyRow row) {
        Draft draft = written.draft();
        Notice notice = draft.notice();
        GivenNotice given = notice.given();
        return row.add(written.id())
                .add(draft.accountId())
                .add(given.on())
                .add(given.sentOn())
                .add(given.kind())
                .add(given.by())
                .add(notice.to())
                .add(given.subjects().stream().sorted().toArray(String[]::new))
                .add(given.notBefore())
                .add(given.payBy())
                .add(draft.drawn().asked())
                .add(notice.label())
                .add(notice.clause())
                .add(written.to().name())
                .add(written.to().address())
                .add(json.writeValueAsString(written.wording()))
                .add(notice.languages().toArray(String[]::new))
                .add(draft.givenBy())
                .add(draft.drawn().overtaken() ? "Not mailed: it was paid before its day was closed" : draft.note())
                .add(draft.drawn().services().stream().sorted().toList())
                .add(draft.drawn().overtaken());
    }

    private static Stream<AssessedCharges.Draft> fee(Written written) {
        Draft draft = written.draft();
        return Stream.ofNullable(draft.notice().fee())
                .map(fee -> AssessedCharges.Draft.fee(
                        occasion(written.id()),
                        draft.accountId(),
                        Collections.min(draft.drawn().services()),
                        draft.notice().given().on(),
                        fee));
    }

    /**
     * Notices that ask the same of the same person on the same day are one letter, as {@link NoticePdfs} prints them.
     */
    private static List<Object> letter(Written written) {
        Draft draft = written.draft();
        return List.of(
                draft.accountId(),
                written.to(),
                draft.notice().given().payBy(),
                draft.drawn().asked());
    }

    private static Stream<Mail> email(List<Written> letter) {
        Written last = letter.get(letter.size() - 1);
        Notice notice = last.draft().notice();
        String mailbox = last.to().email();
        if (mailbox == null
                || !EnumSet.of(Delivery.MAIL, Delivery.EMAIL)
                        .contains(notice.given().by())) {
            return Stream.empty();
        }
        return Stream.of(new Mail(
                occasion(last.id()),
                mailbox,
                notice.label() + ": account " + last.account().number(),
                letter.stream()
                        .flatMap(each -> each.wording().stream())
                        .map(Paragraph::text)
                        .distinct()
                        .collect(joining("\n\n")),
                List.of(new Attachment(NoticePdfs.KIND, Long.toString(last.id()), "notice-" + last.id() + ".pdf"))));
    }
}
