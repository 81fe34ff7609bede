name: fairflat

services:
  fairflat:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    env_file: .env
    environment:
      # Whatever .env says, the database belongs on the volume.
      FAIRFLAT_DATABASE: /data/fairflat.db
    volumes:
      - data:/data
    restart: unless-stopped
    # Fairflat takes up to 20 seconds to finish its work.
    stop_grace_period: 30s
    read_only: true
    tmpfs:
      - /tmp
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    logging:
      driver: local

volumes:
  data:
