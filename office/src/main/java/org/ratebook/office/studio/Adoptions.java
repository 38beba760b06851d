package org.ratebook.office.studio;

import java.time.LocalDate;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.office.library.Library;
import org.ratebook.office.library.Values;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.database.Locks;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Puts a draft's prices in force from a date. Issued bills keep the version of the book that priced them. */
@Component
class Adoptions {
    private final JdbcClient jdbc;
    private final JsonMapper json;
    private final Locks locks;
    private final Drafts drafts;
    private final Library library;
    private final Values values;
    private final ActingUser user;

    Adoptions(
            JdbcClient jdbc,
            JsonMapper json,
            Locks locks,
            Drafts drafts,
            Library library,
            Values values,
            ActingUser user) {
        this.jdbc = jdbc;
        this.json = json;
        this.locks = locks;
        this.drafts = drafts;
        this.library = library;
        this.values = values;
        this.user = user;
    }

    /** Gives the number of standing bills that reach past the effective date, and so are at the old prices. */
    @Transactional
    long adopt(long id, Resolution resolution) {
        // Two drafts of one book must not both find it unchanged.
        locks.hold("rate-adoption");
        Draft draft = drafts.lockOpen(id);
        LocalDate effective = resolution.effective();
        if (resolution.revision() != null && resolution.revision() != draft.revision()) {
            throw new Refusal("The draft has changed since you opened it", "Look over its prices again.");
        }
        if (!effective.isAfter(Enactment.ALWAYS)) {
            throw new Refusal(new Problem("effective", effective + " is too long ago", "Check the year."));
        }
        RateProposal proposal = drafts.proposal(draft);
        Refusal.ifAny(DraftCheck.of(proposal).obstacles());
        Enactment enactment = new Enactment(proposal);
        BookFiles files = enactment.files(effective);
        String authority = "Resolution " + resolution.resolution() + ", effective " + effective;
        if (!files.digest().equals(draft.baseDigest())) {
            library.adoptPrices(files, authority);
        }
        enactment.values(effective).forEach(values::set);
        jdbc.sql("update rate_draft set resolution = ?, effective = ?, adopted_by = ?, adopted = ?::jsonb where id = ?")
                .params(
                        resolution.resolution(),
                        effective,
                        user.name(),
                        json.writeValueAsString(proposal.changes()),
                        id)
                .update();
        drafts.log(draft, "Adopted for " + draft.book() + ": " + authority);
        return jdbc.sql("select count(distinct bill_id) from billing_standing_period where book = ? and to_date > ?")
                .params(draft.book(), effective)
                .query(Long.class)
                .single();
    }
}
