package org.ratebook.office.platform.navigation;

import java.util.List;

/** As a bean, answers the search box. */
public interface SearchSource {
    /** The text is trimmed and never empty. The best matches come first. */
    List<SearchResult> search(String text, int limit);
}
