package org.ratebook.office.collections;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.collections.GivenNotice;
import org.ratebook.engine.collections.Notice;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.CopyRow;
import org.ratebook.office.platform.mail.Attachment;
import org.ratebook.office.platform.mail.Mail;
import org.ratebook.office.platform.mail.Outbox;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Puts notices on record with their wording, charges their fees, and e-mails a copy of each one that is mailed. */
@Component
class NoticeWriter {

    private final JdbcClient jdbc;
    private final Copy copy;
    private final JsonMapper json;
    private final Charges charges;
    private final Outbox outbox;

    NoticeWriter(JdbcClient jdbc, Copy copy, JsonMapper json, Charges charges, Outbox outbox) {
        this.jdbc = jdbc;
        this.copy = copy;
        this.json = json;
        this.charges = charges;
        this.outbox = outbox;
    }

    record Draft(
            Dossier file,
            Notice notice,
            LocalDate sentOn,
            String givenBy,
            @Nullable String note) {}

    private record Addressee(
            String name, String address, @Nullable String email) {}

    private record Letter(long id, Draft draft, Addressee to, List<Paragraph> wording) {}

    static String occasion(long noticeId) {
        return "notice:" + noticeId;
    }

    /** Returns the notices' ids. */
    List<Long> write(List<Draft> drafts) {
        if (drafts.isEmpty()) {
            return List.of();
        }
        List<Long> ids = jdbc.sql("select nextval('notice_id_seq') from generate_series(1, ?)")
                .param(drafts.size())
                .query((row, index) -> row.getLong(1))
                .list();
        List<Letter> letters = IntStream.range(0, drafts.size())
                .mapToObj(index -> letter(ids.get(index), drafts.get(index)))
                .toList();
        copy.into(
                "notice (id, account_id, day, sent_on, kind, delivery, recipient, subjects, not_before, pay_by, arrears,"
                        + " label, clause, addressee, address, wording, languages, given_by, note)",
                letters,
                this::fill);
        charges.post(letters.stream().flatMap(NoticeWriter::fee).toList());
        outbox.sendAll(letters.stream().flatMap(NoticeWriter::email).toList());
        return ids;
    }

    private static Letter letter(long id, Draft draft) {
        Dossier file = draft.file();
        Account account = file.account();
        String premises = file.debtor().serviceAddress();
        Addressee to = switch (draft.notice().to()) {
            case CUSTOMER ->
                new Addressee(
                        account.name(),
                        draft.notice().given().by() == Delivery.MAIL ? account.mailingAddress() : premises,
                        account.email());
            case TENANTS -> new Addressee("To those who live or work here", premises, null);
            case THIRD_PARTY ->
                file.thirdParty()
                        .map(party -> new Addressee(
                                requireNonNullElse(party.name(), ""),
                                requireNonNullElse(party.address(), ""),
                                party.email()))
                        .orElseThrow(() -> new Refusal(
                                "No third party is on record.", "Record one under the account's protections."));
        };
        if (draft.notice().given().by() == Delivery.EMAIL && to.email() == null) {
            throw new Refusal(
                    new Problem("by", to.name() + " has no e-mail address on record.", "Give the notice another way."));
        }
        return new Letter(id, draft, to, draft.notice().text(file.edition().book(), account.name(), premises));
    }

    private void fill(Letter letter, CopyRow row) {
        Draft draft = letter.draft();
        Notice notice = draft.notice();
        GivenNotice given = notice.given();
        row.add(letter.id())
                .add(draft.file().id())
                .add(given.on())
                .add(draft.sentOn())
                .add(given.kind())
                .add(given.by())
                .add(notice.to())
                .add(given.subjects().stream().sorted().toArray(String[]::new))
                .add(given.notBefore())
                .add(notice.payBy())
                .add(notice.arrears())
                .add(notice.label())
                .add(notice.clause())
                .add(letter.to().name())
                .add(letter.to().address())
                .add(json.writeValueAsString(letter.wording()))
                .add(notice.languages().toArray(String[]::new))
                .add(draft.givenBy())
                .add(draft.note());
    }

    private static Stream<Charges.Draft> fee(Letter letter) {
        Dossier file = letter.draft().file();
        return Stream.ofNullable(letter.draft().notice().fee())
                .map(fee -> Charges.Draft.fee(occasion(letter.id()), file.id(), file.day(), fee));
    }

    private static Stream<Mail> email(Letter letter) {
        Notice notice = letter.draft().notice();
        String mailbox = letter.to().email();
        if (mailbox == null
                || !EnumSet.of(Delivery.MAIL, Delivery.EMAIL)
                        .contains(notice.given().by())) {
            return Stream.empty();
        }
        return Stream.of(new Mail(
                occasion(letter.id()),
                mailbox,
                notice.label() + ": account " + letter.draft().file().account().number(),
                letter.wording().stream().map(Paragraph::text).collect(joining("\n\n")),
                List.of(new Attachment(
                        NoticePdfs.KIND, Long.toString(letter.id()), "notice-" + letter.id() + ".pdf"))));
    }
}
