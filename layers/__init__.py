"""Between QGIS's layers and the engine's records: a folder a job."""
