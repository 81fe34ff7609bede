"""What the adapters say in words of their own, one module for each platform."""
