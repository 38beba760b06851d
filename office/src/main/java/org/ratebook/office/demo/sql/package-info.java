@NullMarked
package org.ratebook.office.demo.sql;

import org.jspecify.annotations.NullMarked;
