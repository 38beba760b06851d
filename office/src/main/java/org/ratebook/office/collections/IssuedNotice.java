package org.ratebook.office.collections;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.engine.terms.NoticeRule.Recipient;

/**
 * A notice, call or posting on record.
 *
 * @param sentOn later than {@code day} when close of day was catching up; its period runs from then
 * @param arrears the payment that it asked for
 * @param notBefore the first lawful day for a shut-off that it named; null for a reminder
 * @param wording its paragraphs as they were given, in JSON
 */
public record IssuedNotice(
        long id,
        @JsonIgnore long accountId,
        String account,
        LocalDate day,
        LocalDate sentOn,
        String kind,
        String label,
        Delivery delivery,
        Recipient recipient,
        String addressee,
        String address,
        Money arrears,
        LocalDate payBy,
        @Nullable LocalDate notBefore,
        String clause,
        @JsonIgnore String wording,
        List<String> languages,
        String givenBy,
        @Nullable String note,
        @Nullable String withdrawnFor) {}
