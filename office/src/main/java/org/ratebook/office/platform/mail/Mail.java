package org.ratebook.office.platform.mail;

import java.util.List;

/**
 * A plain-text message to one address.
 *
 * @param key names the occasion, such as "bill:12"; a key is queued only once
 */
public record Mail(String key, String to, String subject, String text, List<Attachment> attachments) {}
