package org.ratebook.office.disputes.files;

import java.util.Map;
import java.util.Optional;
import org.ratebook.engine.disputes.AppealRules;
import org.ratebook.engine.terms.DisputeTerms;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.files.Letters;
import org.ratebook.office.disputes.Dispute;
import org.ratebook.office.disputes.DisputeRound;
import org.ratebook.office.disputes.sql.DisputeStore;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.mail.Attachment;
import org.ratebook.office.platform.mail.AttachmentSource;
import org.ratebook.office.platform.web.Downloads;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** The letter for each round: first an acknowledgement, and later the answer. */
@Component
public record DisputeLetters(DisputeStore store, RuleContexts contexts, Letters letters) implements AttachmentSource {

    public byte[] pdf(long id, int rung) {
        Dispute dispute = store.get(id);
        DisputeRound round = store.rounds(id).stream()
                .filter(each -> each.rung() == rung)
                .findFirst()
                .orElseThrow(() -> new NotFound("Round " + rung + " of dispute " + id));
        Optional<DisputeTerms.AppealLevel> next =
                AppealRules.rungs(contexts.about(dispute.accountId(), dispute.book(), round.askedOn())).stream()
                        .skip(rung + 1L)
                        .findFirst();
        return letters.pdf(
                dispute.accountId(), "disputes/letter", Map.of("dispute", dispute, "round", round, "next", next));
    }

    @Override
    public String kind() {
        return "dispute-letter";
    }

    @Override
    public byte[] render(String reference) {
        int dash = reference.indexOf('-');
        return pdf(Long.parseLong(reference.substring(0, dash)), Integer.parseInt(reference.substring(dash + 1)));
    }

    public void send(Dispute dispute) {
        String reference = dispute.id() + "-" + dispute.round().rung();
        boolean answered = dispute.round().answeredOn() != null;
        letters.send(
                dispute.accountId(),
                kind() + ":" + reference + (answered ? ":answer" : ":receipt"),
                answered ? "Our answer to your dispute" : "We have your dispute",
                new Attachment(kind(), reference, "dispute-" + reference + ".pdf"));
    }

    public ResponseEntity<byte[]> download(long id, int rung) {
        return Downloads.pdf("dispute-" + id + "-" + rung + ".pdf", pdf(id, rung));
    }
}
