@org.jspecify.annotations.NullMarked
package org.ratebook.office.deposits.sql;
