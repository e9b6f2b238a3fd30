class ApplicationController < ActionController::Base
  before_action :require_sign_in

  private
    def require_sign_in
      return if Session.exists?(id: session[:id])
      session[:return_to] = request.get? ? request.url : request.referer
      redirect_to new_session_path
    end
end
