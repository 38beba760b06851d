@NullMarked
package org.ratebook.office.plans.pages;

import org.jspecify.annotations.NullMarked;
