package org.ratebook.office.deposits;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import org.ratebook.engine.terms.CreditThreshold;

/** A mark that staff put on a credit record, with a note of the evidence. */
public record StaffMark(long id, @JsonIgnore long accountId, CreditThreshold.Mark mark, LocalDate date, String note) {}
