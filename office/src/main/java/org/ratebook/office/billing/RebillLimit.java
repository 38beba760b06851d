package org.ratebook.office.billing;

import java.util.List;

/** Limits what drafts may charge for days that were billed before. Previews are limited too, so it writes nothing. */
public interface RebillLimit {
    /** The same drafts in the same order, with a {@link Rebill} on each part that needs one. */
    List<BillDraft> apply(List<BillDraft> drafts);
}
