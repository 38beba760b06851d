@NullMarked
package org.ratebook.office.portal.pages;

import org.jspecify.annotations.NullMarked;
