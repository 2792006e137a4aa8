"""What classes, properties and ignoring case mean."""
