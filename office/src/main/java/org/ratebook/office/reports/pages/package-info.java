@NullMarked
package org.ratebook.office.reports.pages;

import org.jspecify.annotations.NullMarked;
