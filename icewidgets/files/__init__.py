"""Users' files: weather, test and design files in; reports and answers out."""
