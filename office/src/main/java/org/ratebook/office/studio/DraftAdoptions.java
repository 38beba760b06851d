package org.ratebook.office.studio;

import java.time.LocalDate;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.database.Locks;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.studio.rules.NextBookVersion;
import org.ratebook.office.tariffs.RateFactors;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Puts a draft's prices in force from a date. Issued bills keep the version of the book that priced them. */
@Component
public class DraftAdoptions {
    private final SqlClient jdbc;
    private final JsonMapper json;
    private final Locks locks;
    private final RateDrafts drafts;
    private final TariffLibrary library;
    private final RateFactors factors;
    private final ActingUser user;

    DraftAdoptions(
            SqlClient jdbc,
            JsonMapper json,
            Locks locks,
            RateDrafts drafts,
            TariffLibrary library,
            RateFactors factors,
            ActingUser user) {
        this.jdbc = jdbc;
        this.json = json;
        this.locks = locks;
        this.drafts = drafts;
        this.library = library;
        this.factors = factors;
        this.user = user;
    }

    /** Gives the number of standing bills that reach past the effective date, and so are at the old prices. */
    @Transactional
    public long adopt(long id, CouncilResolution resolution) {
        // Two drafts of one book must not both find it unchanged.
        locks.hold("rate-adoption");
        RateDraft draft = drafts.lockOpen(id);
        LocalDate effective = resolution.effective();
        if (resolution.revision() != null && resolution.revision() != draft.revision()) {
            throw new Refusal("The draft has changed since you opened it", "Look over its prices again.");
        }
        if (!effective.isAfter(NextBookVersion.ALWAYS)) {
            throw new Refusal(new Problem("effective", effective + " is too long ago", "Check the year."));
        }
        RateProposal proposal = drafts.proposal(draft);
        Refusal.ifAny(DraftCheck.of(proposal).obstacles());
        NextBookVersion nextBookVersion = new NextBookVersion(proposal);
        BookFiles files = nextBookVersion.files(effective);
        String authority = "Resolution " + resolution.resolution() + ", effective " + effective;
        if (!files.digest().equals(draft.baseDigest())) {
            library.adoptPrices(files, authority);
        }
        nextBookVersion.values(effective).forEach(factors::set);
        jdbc.update(
                "update rate_draft set resolution = ?, effective = ?, adopted_by = ?, adopted = ?::jsonb where id = ?",
                resolution.resolution(),
                effective,
                user.name(),
                json.writeValueAsString(proposal.changes()),
                id);
        drafts.log(draft, "Adopted for " + draft.book() + ": " + authority);
        return jdbc.one(
                Long.class,
                "select count(distinct bill_id) from billing_standing_period where book = ? and to_date > ?",
                draft.book(),
                effective);
    }
}
