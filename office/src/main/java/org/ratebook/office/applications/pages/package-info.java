@NullMarked
package org.ratebook.office.applications.pages;

import org.jspecify.annotations.NullMarked;
