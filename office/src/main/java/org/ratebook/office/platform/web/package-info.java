/**
 * The shell around every page: layout and navigation, forms that keep their input when refused, error pages, the home
 * page and search. Areas add to it with beans, and build their pages from the templates in {@code ui}.
 */
@NullMarked
package org.ratebook.office.platform.web;

import org.jspecify.annotations.NullMarked;
