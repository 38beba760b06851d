@NullMarked
package org.ratebook.office.studio.pages;

import org.jspecify.annotations.NullMarked;
