package org.chordwise.server.internal.queue;

import org.chordwise.server.internal.jobs.Jobs;
import org.chordwise.server.internal.jobs.Plans;
import org.chordwise.server.internal.uploads.Storage;
import org.chordwise.server.internal.uploads.Uploads;
import org.chordwise.server.settings.Settings;

/** The settings and the tables that the queue works on. */
public record Stores(Settings settings, Storage storage, Uploads uploads, Plans plans, Jobs jobs) {}
