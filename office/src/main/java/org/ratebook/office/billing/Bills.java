package org.ratebook.office.billing;

import java.util.List;
import java.util.Map;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;

/** Finds issued bills, cancelled or not. */
public interface Bills {
    Bill get(long id);

    /** Newest first. */
    Paged<Bill> ofAccount(long accountId, Paging paging);

    default List<BillPart> parts(long billId) {
        return parts(new long[] {billId}).getOrDefault(billId, List.of());
    }

    /** The parts of many bills with their lines, by bill id, in two queries. */
    Map<Long, List<BillPart>> parts(long[] billIds);

    /** As {@link #parts(long[])} with the lines left empty, which is several times quicker. */
    Map<Long, List<BillPart>> partsWithoutLines(long[] billIds);

    /** The earlier bills for the same days, all of which were cancelled before this bill could be issued. */
    List<Long> replacedBy(long billId);
}
