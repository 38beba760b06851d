package org.ratebook.office.applications;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.platform.web.Tone;

/**
 * A request for service at one address.
 *
 * @param account the number of the application's account, which may have no service yet
 * @param earlierAccount the number of the account whose record counts toward credit
 * @param schedule null until the application is approved
 * @param reasons why the application was refused or withdrawn
 */
public record Application(
        long id,
        @JsonIgnore long accountId,
        String account,
        String name,
        AccountClass accountClass,
        @Nullable String earlierAccount,
        String book,
        String address,
        LocalDate appliedOn,
        LocalDate wantedOn,
        String takenBy,
        int revision,
        Status status,
        @Nullable String schedule,
        @Nullable Integer cycle,
        List<Long> depositIds,
        @Nullable LocalDate approvedOn,
        @Nullable Long orderId,
        @Nullable Long serviceId,
        @Nullable LocalDate closedOn,
        List<String> reasons) {

    public enum Status {
        RECEIVED,
        APPROVED,
        CONNECTED,
        REFUSED,
        WITHDRAWN
    }

    /**
     * What the applicant told us.
     *
     * @param particulars by the ids of the book's particulars
     * @param answers by the names of the book's inputs; a blank one is no answer
     */
    public record Details(
            String address, LocalDate wantedOn, Map<String, String> particulars, Map<String, String> answers) {}

    /** A motor, pump or other piece of apparatus of a kind that the book limits. */
    public record Apparatus(String kind, String name, Map<String, String> answers) {}

    /** The agreed schedule, the read cycle, and the schedule's inputs that the application form did not ask for. */
    public record Approval(String schedule, int cycle, Map<String, String> inputs) {}

    public String title() {
        return "Application " + id;
    }

    public String href() {
        return "/applications/" + id;
    }

    /** An application can be amended until its connection is ordered. */
    public boolean amendable() {
        return closedOn == null && orderId == null;
    }

    public Tone tone() {
        return switch (status) {
            case RECEIVED -> Tone.WARNING;
            case APPROVED -> Tone.INFO;
            case CONNECTED -> Tone.GOOD;
            case REFUSED, WITHDRAWN -> Tone.PLAIN;
        };
    }
}
