package org.ratebook.office.metering.pages;

import java.util.List;
import java.util.Optional;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.metering.PastUsage;
import org.ratebook.office.platform.web.Chart;

/** What the usage tab shows of one service; the periods are oldest first. */
public record ServiceUsageView(
        ServiceDetails details, Optional<Chart> byPeriod, Optional<Chart> daily, List<PastUsage> periods) {}
