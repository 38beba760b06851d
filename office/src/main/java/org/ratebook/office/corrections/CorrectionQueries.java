package org.ratebook.office.corrections;

/** What other areas can read about corrections. */
public interface CorrectionQueries {
    /** A correction with its request and its worksheet. */
    record Details(Correction correction, NewCorrection request, CorrectionWorksheet worksheet) {}

    Details details(long id);
}
