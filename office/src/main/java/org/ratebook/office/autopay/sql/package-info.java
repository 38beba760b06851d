@NullMarked
package org.ratebook.office.autopay.sql;

import org.jspecify.annotations.NullMarked;
