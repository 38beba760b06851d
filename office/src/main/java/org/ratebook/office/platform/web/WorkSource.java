package org.ratebook.office.platform.web;

import java.time.LocalDate;
import java.util.List;

/** As a bean, adds to the home page. It is asked on every visit, so it should count through an index. */
public interface WorkSource {
    List<WorkItem> waiting(LocalDate today);
}
