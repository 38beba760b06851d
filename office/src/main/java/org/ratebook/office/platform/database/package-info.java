/**
 * The one PostgreSQL database, embedded or on a server: opening and migrating it, and the helpers that every area's SQL
 * shares (records from rows, COPY, locks and paging).
 */
@NullMarked
package org.ratebook.office.platform.database;

import org.jspecify.annotations.NullMarked;
