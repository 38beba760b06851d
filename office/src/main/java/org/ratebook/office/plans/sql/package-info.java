@NullMarked
package org.ratebook.office.plans.sql;

import org.jspecify.annotations.NullMarked;
