@NullMarked
package org.ratebook.office.projects.sql;

import org.jspecify.annotations.NullMarked;
