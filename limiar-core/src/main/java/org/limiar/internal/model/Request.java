package org.limiar.internal.model;

import java.io.Serializable;

/** What an analysis is asked to do, whether by a model file, a command or the workbench. */
public interface Request extends Serializable {}
