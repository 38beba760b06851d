package org.ratebook.office.corrections;

/** What other areas can read about corrections. */
public interface CorrectionQueries {
    /** A correction with its request and its worksheet. */
    record Folder(Correction correction, NewCorrection request, CorrectionWorksheet worksheet) {}

    Folder folder(long id);
}
