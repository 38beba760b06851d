package org.ratebook.office.platform.web;

import java.time.LocalDate;
import java.util.List;

/** As a bean, adds work items to the home page. It is called on every visit, so its queries should use an index. */
public interface WorkSource {
    List<WorkItem> waiting(LocalDate today);
}
