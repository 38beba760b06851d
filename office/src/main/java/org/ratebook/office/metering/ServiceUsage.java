package org.ratebook.office.metering;

import java.util.List;
import java.util.Optional;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.platform.web.Chart;

/** What the usage tab shows of one service; the periods are oldest first. */
public record ServiceUsage(
        ServiceDetails details, Optional<Chart> byPeriod, Optional<Chart> daily, List<PastUsage> periods) {}
