@NullMarked
package org.ratebook.office.disputes.pages;

import org.jspecify.annotations.NullMarked;
