@NullMarked
package org.ratebook.office.schedules.pages;

import org.jspecify.annotations.NullMarked;
