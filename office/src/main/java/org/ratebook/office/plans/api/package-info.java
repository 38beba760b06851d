@NullMarked
package org.ratebook.office.plans.api;

import org.jspecify.annotations.NullMarked;
