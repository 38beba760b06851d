package org.ratebook.office.projects;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * A piece of work quoted to an account.
 *
 * @param account the account's number
 * @param work the kind of work, by its id in the book
 * @param total the quoted price, or the final one once it is settled
 * @param deadline the earliest deadline of a step that is still to be done
 */
public record Project(
        long id,
        @JsonIgnore long accountId,
        String account,
        String customer,
        String book,
        String work,
        String name,
        String address,
        ProjectStage stage,
        LocalDate quotedOn,
        Money total,
        @Nullable LocalDate deadline) {

    public String href() {
        return "/projects/" + id;
    }
}
